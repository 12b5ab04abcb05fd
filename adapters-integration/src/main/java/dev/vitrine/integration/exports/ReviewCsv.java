package dev.vitrine.integration.exports;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.application.spi.ExportFile;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.imports.CommentEntry;
import dev.vitrine.domain.imports.Omission;
import dev.vitrine.integration.csv.Cells;
import dev.vitrine.integration.csv.Dates;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a row of a review app's export. */
record ReviewCsv(ReviewColumns columns, Dates dates, ExportFile.Listener listener) {
    private static final String PHOTOS =
            "picture_urls|Published Image URLs|imageUrls|img|photoFilenames|media|photo_url|photo_urls|image_urls";
    private static final String HIDDEN_PHOTOS = "Unpublished Image URLs|rejectedImageUrls";
    private static final String VIDEOS = "video_urls|Published Video URLs|videoFilenames|video";
    private static final String REPLY_IS_PUBLIC = "Comment Public|replyIsPublic|publishedReply";
    private static final String SOURCE_ID = "metaobject_handle|Review ID|id";
    private static final Pattern NUMBERED_PHOTOS = Pattern.compile("(photo|image|picture)url\\d{1,2}");

    /** Judge.me's values of {@code source} for an answer to its review request email, which it calls an RRE. */
    private static final Set<String> REQUEST_SOURCES = Set.of("email", "rre", "new-rre-flow");

    private static final Set<String> NAMES_OF_THE_SHOP = Set.of("-1", "yotpo_site_reviews", "judgeme-shop-reviews");
    private static final Pattern BETWEEN_FILES =
            Pattern.compile("\\s*[,;|\\n]\\s*(?=https?://|$)|[,;]\\s+|(?<=\\.\\w{3,4})[,;]");
    private static final Pattern VIDEO_FILE = Pattern.compile("(?i)\\.(mp4|mov|webm|m4v)(\\?|$)");

    /** Empty for a review of the shop itself. */
    Optional<CommentEntry> read(Cells cells) {
        int row = cells.row().number();
        String handle = cells.text(columns.handle());
        String productId = cells.text("product_id");
        String sku = cells.text("product_sku|sku");
        Double rating = cells.number(columns.rating());
        boolean unnamed = handle == null && productId == null && sku == null;
        if (unnamed && rating == null) {
            throw Reason.BLANK
                    .at(cells.header().nameOf(columns.handle().isEmpty() ? "product_id" : columns.handle()))
                    .refusal();
        }
        if (unnamed || Stream.of(handle, productId).filter(Objects::nonNull).anyMatch(NAMES_OF_THE_SHOP::contains)) {
            listener.omitted(row, Omission.SHOP_REVIEWS, 1);
            return Optional.empty();
        }
        return Optional.of(new CommentEntry(
                row,
                SubjectKind.PRODUCT,
                requireNonNullElse(handle, ""),
                text(cells, columns.author()),
                cells.text(columns.email()),
                RemarkEdit.of(
                        text(cells, columns.title()),
                        text(cells, columns.body()),
                        rating != null && rating == 0 ? null : rating),
                ReviewStates.of(cells),
                cells.date(columns.date(), dates),
                reply(cells),
                null,
                new CommentEntry.Details(
                                productId == null ? null : productId.replaceFirst("^(\\d+)[.,]0+$", "$1"),
                                sku == null ? null : ProductRows.plainSku(sku),
                                isVerified(cells),
                                cells.answer("incentivized|isIncentivized|Incentivized Flag")
                                        .orElse(false),
                                count(cells, "Thumbs Up|votes_up") - count(cells, "Thumbs Down|votes_down"),
                                photos(cells),
                                ReviewStates.isUnmoderated(cells))
                        .withSource(
                                sourceId(cells),
                                REQUEST_SOURCES.contains(requireNonNullElse(cells.text("source"), "")
                                        .toLowerCase(Locale.ROOT)))));
    }

    /** Skips an unreadable reply instead of rejecting its review. */
    private CommentEntry.@Nullable Reply reply(Cells cells) {
        String body = text(cells, columns.reply());
        try {
            if (body != null && !cells.yesUnlessDenied(REPLY_IS_PUBLIC)) {
                listener.omitted(cells.row().number(), Omission.PRIVATE_REPLIES, 1);
                return null;
            }
            return body == null ? null : new CommentEntry.Reply(body, cells.date(columns.replyDate(), dates));
        } catch (Refusal unreadable) {
            listener.refused(cells.row().number(), unreadable);
            return null;
        }
    }

    /** Reads 123.0 as 123. A number such as 1.23E+11 has lost digits in a spreadsheet, so it is not used as an id. */
    private static @Nullable String sourceId(Cells cells) {
        String id = cells.text(SOURCE_ID);
        return id == null || id.matches("0|\\d+([.,]\\d+)?[eE]\\+\\d+")
                ? null
                : id.replaceFirst("^(\\d+)[.,]0+$", "$1");
    }

    private boolean isVerified(Cells cells) {
        return cells.answer("verified_purchase|verify_purchase|isVerifiedBuyer|verified_buyer")
                        .orElse(false)
                || !requireNonNullElse(cells.text(columns.order()), "0").equals("0");
    }

    private List<String> photos(Cells cells) {
        Map<Boolean, List<String>> byIsVideo = Stream.concat(
                        Stream.of(PHOTOS), cells.header().matching(NUMBERED_PHOTOS).stream())
                .flatMap(column -> files(cells, column).stream())
                .distinct()
                .collect(Collectors.partitioningBy(VIDEO_FILE.asPredicate()));
        int row = cells.row().number();
        listener.omitted(
                row, Omission.HIDDEN_PHOTOS, files(cells, HIDDEN_PHOTOS).size());
        listener.omitted(
                row,
                Omission.VIDEOS,
                files(cells, VIDEOS).size()
                        + byIsVideo.getOrDefault(true, List.of()).size());
        return byIsVideo.getOrDefault(false, List.of());
    }

    private @Nullable String text(Cells cells, String column) {
        String text = cells.text(column);
        return text == null || !columns.escaped() ? text : Html.unescape(text);
    }

    private static List<String> files(Cells cells, String column) {
        return BETWEEN_FILES
                .splitAsStream(requireNonNullElse(cells.text(column), ""))
                .filter(file -> !file.isBlank())
                .distinct()
                .toList();
    }

    /** Ignores a count that is not a number, instead of rejecting the review. */
    private static int count(Cells cells, String column) {
        String text = requireNonNullElse(cells.text(column), "");
        return text.matches("\\d{1,8}([.,]0+)?") ? Integer.parseInt(text.replaceFirst("[.,].*", "")) : 0;
    }
}
