package dev.vitrine.graphql.error;

/** Carries a rejection out of a resolver or loader. */
public final class Rejected extends RuntimeException {
    private final transient Rejection rejection;

    Rejected(Rejection rejection) {
        super(null, null, false, false);
        this.rejection = rejection;
    }

    public Rejection rejection() {
        return rejection;
    }
}
