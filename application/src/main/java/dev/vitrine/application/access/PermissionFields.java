package dev.vitrine.application.access;

import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.catalog.SubjectKind;
import java.util.Map;

/** The {@code can...} fields of both APIs, each with the ability that it asks about. */
public final class PermissionFields {
    public static final Map<String, Ability> VIEWER = Map.of(
            "canCreateProduct",
            Ability.CREATE_PRODUCT,
            "canCreateArticle",
            Ability.CREATE_ARTICLE,
            "canModerate",
            Ability.MODERATE_COMMENT,
            "canReadAuditLog",
            Ability.READ_AUDIT_LOG,
            "canImport",
            Ability.IMPORT,
            "canManagePurchases",
            Ability.MANAGE_PURCHASES,
            "canManagePersonalData",
            Ability.MANAGE_PERSONAL_DATA,
            "canManageWebhooks",
            Ability.MANAGE_WEBHOOKS,
            "canManageApiKeys",
            Ability.MANAGE_API_KEYS);
    public static final Map<String, Ability> IMAGE =
            Map.of("canEdit", Ability.UPDATE_IMAGE, "canDestroy", Ability.DELETE_IMAGE);
    public static final Map<String, Ability> COMMENT = Map.of(
            "canEdit",
            Ability.UPDATE_COMMENT,
            "canDestroy",
            Ability.DELETE_COMMENT,
            "canModerate",
            Ability.MODERATE_COMMENT,
            "canReply",
            Ability.REPLY_TO_COMMENT,
            "canVote",
            Ability.VOTE_ON_COMMENT,
            "canAddPhoto",
            Ability.ADD_PHOTO);

    private static final Map<String, Ability> ARTICLE = Map.of(
            "canEdit",
            Ability.UPDATE_ARTICLE,
            "canDestroy",
            Ability.DELETE_ARTICLE,
            "canComment",
            Ability.CREATE_COMMENT);
    private static final Map<String, Ability> PRODUCT = Map.of(
            "canEdit",
            Ability.UPDATE_PRODUCT,
            "canDestroy",
            Ability.DELETE_PRODUCT,
            "canComment",
            Ability.CREATE_COMMENT,
            "canAddImage",
            Ability.ADD_IMAGE,
            "canReorderImages",
            Ability.REORDER_IMAGES);

    private PermissionFields() {}

    public static Map<String, Ability> of(SubjectKind kind) {
        return kind == SubjectKind.PRODUCT ? PRODUCT : ARTICLE;
    }
}
