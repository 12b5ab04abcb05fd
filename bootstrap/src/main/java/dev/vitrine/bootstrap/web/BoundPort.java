package dev.vitrine.bootstrap.web;

import dev.vitrine.bootstrap.settings.BadSetting;
import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.settings.Settings;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.channels.ServerSocketChannel;

/** A bound port. It is taken first, so that a port in use fails at once and the public URL is known. */
public record BoundPort(ServerSocketChannel channel, String url) implements AutoCloseable {
    private static final int BACKLOG = 1024;

    public static BoundPort bind(Settings.Web web) {
        var address = new InetSocketAddress(web.host(), web.port());
        if (address.isUnresolved()) {
            throw new BadSetting(Setting.HOST, "is not a known host: \"" + web.host() + "\"");
        }
        try {
            ServerSocketChannel channel = ServerSocketChannel.open()
                    .setOption(StandardSocketOptions.SO_REUSEADDR, true)
                    .bind(address, BACKLOG);
            String host = address.getAddress().isAnyLocalAddress() ? "localhost" : web.host();
            return new BoundPort(
                    channel,
                    "http://" + (host.matches("[^\\[]*:.*") ? "[" + host + "]" : host) + ":"
                            + channel.socket().getLocalPort());
        } catch (IOException e) {
            Setting blamed = String.valueOf(e.getMessage()).contains("assign") ? Setting.HOST : Setting.PORT;
            throw new BadSetting(blamed, "cannot be used: " + web.host() + ":" + web.port() + ": " + e.getMessage());
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
