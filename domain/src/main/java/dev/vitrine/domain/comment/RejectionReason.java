package dev.vitrine.domain.comment;

/** Why a comment is reported or rejected. None of these depends on its stars. */
public enum RejectionReason {
    SPAM,
    ABUSIVE,
    PERSONAL_DATA,
    OFF_TOPIC,
    FAKE,
    ILLEGAL
}
