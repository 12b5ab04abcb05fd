package dev.vitrine.bootstrap.scenario;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.vitrine.bootstrap.support.Callers;
import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Outcome;
import dev.vitrine.bootstrap.support.Pictures;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A shop in which people who share emails, orders and threads have written at random. All the text, names and ids of a
 * person hold their marker, such as {@code xadax}, and nothing else does.
 */
final class Crowd {
    private static final String FAMILY = "family@example.com";

    final List<Member> members = new ArrayList<>();
    final List<String> products;
    private final List<String> comments = new ArrayList<>();
    private final Map<String, String> productOf = new HashMap<>();
    private final Random random;
    private final Client admin;

    Crowd(Client admin, String webhookUrl, long seed) {
        this.admin = admin;
        this.random = new Random(seed);
        this.products = Stream.of("Jug", "Cup", "Vase")
                .map(title -> admin.run(Op.PRODUCT_CREATE, "title", title).id())
                .toList();
        admin.run(Op.WEBHOOK_CREATE, "url", webhookUrl, "events", List.of("comment.created", "comment.moderated"))
                .ok();
        account("xadax", FAMILY, FAMILY);
        account("xbox", FAMILY, "xbox@example.com");
        account("xyanx", "xyanx@example.com", "office@example.com");
        guest("xguestx", "xguestx@example.com");
        guest("xzoex", "office@example.com");
        for (int step = 0; step < 70; step++) {
            act(pick(members));
        }
        importReviews();
        admin.run(Op.PRODUCT_UPDATE, "id", products.get(2), "status", "DRAFT").ok();
    }

    private void account(String marker, String email, String emailOnOrder) {
        Client signedIn = admin.holding(
                Callers.sign(Callers.claims(marker).claim("name", marker).claim("email", email)));
        members.add(new Member(
                marker, marker, List.of(signedIn, link("customerId", marker, "email", emailOnOrder, "name", marker))));
    }

    private void guest(String marker, String email) {
        List<Client> links = Stream.generate(() -> link("email", email, "name", marker))
                .limit(2)
                .toList();
        members.add(new Member(marker, links.get(0).viewerId(), links));
    }

    private Client link(Object... buyer) {
        return admin.holding(keyed(admin).purchase(pick(products), buyer).text("/token"));
    }

    /** Many of these are refused, as they would be in a real shop. */
    private void act(Member member) {
        Client caller = keyed(pick(member.callers()));
        String words = "Words of " + member.marker() + " " + random.nextInt(100);
        int choice = comments.isEmpty() ? 0 : random.nextInt(12);
        String target = comments.isEmpty() ? "" : pick(comments);
        String product = choice < 3 ? pick(products) : productOf.get(target);
        Outcome outcome = switch (choice) {
            case 0, 1, 2 -> caller.comment(product, "body", words, "rating", 1 + random.nextInt(5));
            case 3, 4 -> caller.comment(product, "body", words, "parentId", target);
            case 5 -> caller.run(Op.COMMENT_VOTE, "id", target, "value", 1);
            case 6 -> caller.run(Op.COMMENT_REPORT, "id", target, "reason", "SPAM", "note", words);
            case 7 -> caller.run(Op.COMMENT_UPDATE, "id", target, "body", words);
            case 8 -> caller.run(Op.COMMENT_ADD_PHOTO, "commentId", target, "srcImage", Pictures.SMALL, "alt", words);
            case 9 -> caller.run(Op.COMMENT_DELETE, "id", target);
            default -> keyed(admin).moderate(pick(List.of("PUBLISHED", "PENDING", "REJECTED")), target);
        };
        if (choice < 5 && outcome.codes().isEmpty()) {
            comments.add(outcome.id());
            productOf.put(outcome.id(), product);
        }
    }

    private void importReviews() {
        Map<String, String> emails = new TreeMap<>(Map.of(
                "xannax",
                "support+anonymous@judge.me",
                "xborisx",
                "support+anonymous@judge.me",
                "xchenx",
                FAMILY,
                "xdarax",
                FAMILY));
        admin.importFile("product_handle,rating,body,review_date,curated,reviewer_name,reviewer_email,reply\n"
                + emails.entrySet().stream()
                        .map(person -> "%s,4,Words of %s,2024-01-02,%s,%2$s,%s,Thanks"
                                .formatted(
                                        pick(List.of("jug", "cup")),
                                        person.getKey(),
                                        pick(List.of("ok", "spam")),
                                        person.getValue()))
                        .collect(joining("\n")));
        for (JsonNode comment : admin.run(Op.COMMENTS, "first", 100).ok().get("items")) {
            if (emails.containsKey(comment.at("/author/name").asText())) {
                members.add(new Member(
                        comment.at("/author/name").asText(),
                        comment.at("/author/id").asText(),
                        List.of()));
            }
        }
    }

    private Client keyed(Client caller) {
        return caller.with("Idempotency-Key", "key-" + random.nextLong());
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    record Member(String marker, String authorId, List<Client> callers) {}
}
