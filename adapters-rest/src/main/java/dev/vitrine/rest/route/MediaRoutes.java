package dev.vitrine.rest.route;

import dev.vitrine.application.image.Media;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.image.ImageFormat;
import dev.vitrine.domain.image.ImageId;
import dev.vitrine.domain.image.Variant;
import dev.vitrine.rest.http.AccessRule;
import dev.vitrine.rest.http.Call;
import dev.vitrine.rest.http.Parameters;
import dev.vitrine.rest.http.Reply;
import dev.vitrine.rest.http.Router;
import dev.vitrine.rest.json.ImagePresenter;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.InputStream;

/** Serves renditions and originals. */
public record MediaRoutes(Media media) {

    public void mount(Router router) {
        router.get(
                Media.RENDITION_PATH,
                new AccessRule.Public("The URL cannot be guessed, and browsers send no token with it."),
                this::rendition);
        router.get(Media.ORIGINAL_PATH, AccessRule.requires(Ability.READ_ORIGINAL), this::original);
    }

    private Reply rendition(Call call) {
        Parameters query = call.query();
        Variant asked = ImagePresenter.variant(query);
        Media.Served served = call.value(media.rendition(
                call.caller(),
                call.id(),
                media.negotiate(asked, call.header(Header.ACCEPT)),
                query.text("focus"),
                call.errors()));
        return (http, transport) -> {
            http.header(
                            Header.CACHE_CONTROL,
                            served.restricted()
                                    ? "private, no-store"
                                    : served.immutable() ? "public, max-age=31536000, immutable" : "public, no-cache")
                    .header(Header.ACCESS_CONTROL_ALLOW_ORIGIN, "*")
                    .contentType(served.format().mediaType());
            if (asked.format() == ImageFormat.AUTO) {
                http.res().addHeader(Header.VARY, Header.ACCEPT);
            }
            http.res().setContentLength(served.bytes().remaining());
            if (transport.tagAndMatch(http, served.bytes())) {
                http.status(HttpStatus.NOT_MODIFIED);
            } else {
                http.res().getOutputStream().write(served.bytes().array());
            }
        };
    }

    private Reply original(Call call) {
        Media.Original original = call.value(media.original(call.caller(), new ImageId(call.id()), call.errors()));
        return (http, transport) -> {
            try (InputStream in = original.stream()) {
                http.header(Header.CACHE_CONTROL, "private, no-store").contentType(original.mediaType());
                in.transferTo(http.res().getOutputStream());
            }
        };
    }
}
