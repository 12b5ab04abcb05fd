package dev.vitrine.application.memory;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.application.call.Content;
import dev.vitrine.application.contract.ServiceContracts;
import dev.vitrine.application.contract.Surroundings;
import dev.vitrine.application.spi.WebhookSender;
import dev.vitrine.application.wiring.OutboundPorts;
import dev.vitrine.domain.access.Token;
import dev.vitrine.domain.image.Size;
import java.time.Duration;

class MemoryServicesTest extends ServiceContracts implements Surroundings {
    private final MemoryShop shop = new MemoryShop(false);

    @Override
    protected OutboundPorts ports() {
        return shop.ports;
    }

    @Override
    protected Surroundings surroundings() {
        return this;
    }

    @Override
    public String urlOf(String file) {
        return "http://a.example/" + file;
    }

    @Override
    public String receiverAnswering(int status, Duration retryAfter) {
        return receiverGiving(new WebhookSender.Response(status, null, retryAfter));
    }

    @Override
    public String receiverThatHangsUp() {
        return receiverGiving(new WebhookSender.Response(null, "The connection broke off", Duration.ZERO));
    }

    @Override
    public Content pictureOf(Size size) {
        return Content.of((size.width() + "x" + size.height()).getBytes(UTF_8));
    }

    @Override
    public Token tokenFor(String subject) {
        return new Token(subject);
    }

    @Override
    public Token forgedTokenFor(String subject) {
        return new Token("forged " + subject);
    }

    private String receiverGiving(WebhookSender.Response response) {
        ((MemorySender) shop.sender).response = response;
        return urlOf("hook");
    }
}
