package dev.vitrine.rest.json;

import static java.util.stream.Collectors.toMap;

import dev.vitrine.application.comment.Comments;
import dev.vitrine.application.image.ProductImages;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.image.ProductImage;
import dev.vitrine.rest.http.Call;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Presents products with their images and the caller's own review, and articles. */
public record SubjectPresenter(
        ProductImages images, ImagePresenter imagePresenter, Comments comments, CommentPresenter commentPresenter) {
    public SubjectJson present(Call call, Subject subject) {
        List<Subject> one = List.of(subject);
        return present(
                        call,
                        one,
                        subject.kind() == SubjectKind.ARTICLE
                                ? Map.of()
                                : call.value(images.galleries(call.caller(), one, call.errors())))
                .get(0);
    }

    public List<SubjectJson> present(Call call, List<Subject> subjects, Map<SubjectId, List<ProductImage>> galleries) {
        List<Subject> products = subjects.stream()
                .filter(subject -> subject.kind() == SubjectKind.PRODUCT)
                .toList();
        List<Comment> own = products.isEmpty()
                ? List.of()
                : call.value(comments.ownReviews(call.caller(), products, call.errors())).values().stream()
                        .flatMap(found -> Stream.ofNullable(found.review()))
                        .toList();
        Map<String, CommentJson> reviews =
                commentPresenter.present(call, own).stream().collect(toMap(CommentJson::subjectId, review -> review));
        return subjects.stream()
                .map(subject -> SubjectJson.of(
                        subject,
                        Optional.ofNullable(galleries.get(subject.id()))
                                .map(gallery -> gallery.stream()
                                        .map(image -> imagePresenter.present(call, image))
                                        .toList())
                                .orElse(null),
                        reviews.get(subject.id().value())))
                .toList();
    }
}
