package dev.vitrine.rest.route;

import dev.vitrine.application.call.Content;
import dev.vitrine.domain.image.Placement;
import dev.vitrine.rest.http.Call;
import dev.vitrine.rest.http.Form;
import dev.vitrine.rest.http.Parameters;
import dev.vitrine.rest.http.ValueType;
import io.javalin.http.ContentType;
import org.jspecify.annotations.Nullable;

/** A picture as a request gives it: in JSON, in a form, or as the body itself. */
public record Upload(
        @Nullable String srcImage,
        @Nullable String url,
        @Nullable Content file,
        Placement placement) {
    public static Upload of(Call call) {
        if (call.hasType(ContentType.JSON)) {
            return call.jsonWithFile(body -> new Upload(
                    body.text("srcImage"),
                    body.text("url"),
                    null,
                    new Placement(body.text("alt"), body.optional("position", ValueType.INTEGER))));
        }
        if (call.hasType(ContentType.FORM_DATA)) {
            Form form = call.form();
            Parameters texts = form.texts();
            return new Upload(
                    texts.text("srcImage"),
                    texts.text("url"),
                    form.file("file"),
                    placement(new Parameters(name -> (texts.text(name) == null ? call.query() : texts)
                            .lookup()
                            .apply(name))));
        }
        Content bytes = call.rawBody();
        return new Upload(
                null, null, bytes.size() == 0 && !call.hasType("image/") ? null : bytes, placement(call.query()));
    }

    private static Placement placement(Parameters parameters) {
        return new Placement(parameters.text("alt"), parameters.optional("position", ValueType.INTEGER));
    }
}
