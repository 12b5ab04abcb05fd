package dev.vitrine.rest.contract;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.vitrine.application.version.ApiVersion;
import dev.vitrine.application.version.Changesets;
import dev.vitrine.rest.http.AccessRule;
import dev.vitrine.rest.http.Call;
import dev.vitrine.rest.http.Reply;
import dev.vitrine.rest.http.Router;
import java.util.List;

/** The versions, and the OpenAPI document of the one asked for. */
public record ContractRoutes(Documents documents) {

    public void mount(Router router) {
        var anyone = new AccessRule.Unguarded("It is the same for everyone.");
        router.get(
                "/api/versions",
                anyone,
                call -> Reply.ok(new Reply.Listing(
                        Changesets.CHANGELOG.versions().stream()
                                .map(VersionJson::of)
                                .toList(),
                        null,
                        null)));
        router.get("/api/openapi.json", anyone, this::document);
    }

    private Reply document(Call call) {
        ObjectNode document = documents.of(call.caller().version()).deepCopy();
        document.putArray("servers").addObject().put("url", call.link("/").replaceFirst("(?<=.)/$", ""));
        return Reply.ok(document);
    }

    private record VersionJson(String date, List<ChangesetJson> changesets) {
        static VersionJson of(ApiVersion version) {
            String date = version.date().toString();
            return new VersionJson(
                    date,
                    version.news().stream()
                            .map(news -> new ChangesetJson(news.name(), date, news.description()))
                            .toList());
        }
    }

    private record ChangesetJson(String name, String date, String description) {}
}
