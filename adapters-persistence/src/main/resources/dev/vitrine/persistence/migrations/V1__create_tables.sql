-- H2 cannot roll DDL back, so each statement is safe to run again after a crash.

CREATE TABLE IF NOT EXISTS subject (
    id           VARCHAR PRIMARY KEY,
    kind         VARCHAR NOT NULL,
    handle       VARCHAR NOT NULL,
    title        VARCHAR NOT NULL,
    search_title VARCHAR NOT NULL,
    status       VARCHAR NOT NULL,
    created_at   TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    updated_at   TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    -- The totals of published comments.
    comments     INTEGER NOT NULL DEFAULT 0,
    half_stars   BIGINT NOT NULL DEFAULT 0,
    stars_1      INTEGER NOT NULL DEFAULT 0,
    stars_2      INTEGER NOT NULL DEFAULT 0,
    stars_3      INTEGER NOT NULL DEFAULT 0,
    stars_4      INTEGER NOT NULL DEFAULT 0,
    stars_5      INTEGER NOT NULL DEFAULT 0,
    CONSTRAINT subject_handle UNIQUE (handle, kind)
);
CREATE INDEX IF NOT EXISTS subject_by_kind ON subject (kind, id);

CREATE TABLE IF NOT EXISTS image (
    id          VARCHAR PRIMARY KEY,
    product_id  VARCHAR NOT NULL REFERENCES subject (id) ON DELETE CASCADE,
    place       INTEGER NOT NULL,
    media_key   VARCHAR NOT NULL UNIQUE,
    media_type  VARCHAR NOT NULL,
    width       INTEGER NOT NULL,
    height      INTEGER NOT NULL,
    transparent BOOLEAN NOT NULL,
    mean_color  INTEGER NOT NULL,
    alt         VARCHAR,
    focal_x     DOUBLE PRECISION NOT NULL,
    focal_y     DOUBLE PRECISION NOT NULL,
    source_digest VARCHAR,
    created_at  TIMESTAMP(3) WITH TIME ZONE NOT NULL
);
CREATE INDEX IF NOT EXISTS image_by_product ON image (product_id);

CREATE TABLE IF NOT EXISTS comment (
    id           VARCHAR PRIMARY KEY,
    subject_id   VARCHAR NOT NULL REFERENCES subject (id) ON DELETE CASCADE,
    -- The id of the parent, or at the top level, of the subject.
    thread_id    VARCHAR NOT NULL,
    depth        INTEGER NOT NULL,
    author_id    VARCHAR,
    author_name  VARCHAR,
    author_email VARCHAR,
    search_email VARCHAR,
    -- The author's id if there is a rating.
    reviewer_id  VARCHAR,
    title        VARCHAR,
    body         VARCHAR NOT NULL,
    half_stars   INTEGER,
    status       VARCHAR NOT NULL,
    score        INTEGER NOT NULL,
    top_key      VARCHAR NOT NULL,
    created_at   TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    edited_at    TIMESTAMP(3) WITH TIME ZONE,
    import_key   VARCHAR UNIQUE,
    CONSTRAINT one_review_each UNIQUE (subject_id, reviewer_id)
);
CREATE INDEX IF NOT EXISTS comment_by_age ON comment (thread_id, id);
CREATE INDEX IF NOT EXISTS comment_by_score ON comment (thread_id, top_key);
CREATE INDEX IF NOT EXISTS comment_by_status ON comment (status, id);
CREATE INDEX IF NOT EXISTS comment_by_email ON comment (search_email, id);

CREATE TABLE IF NOT EXISTS vote (
    comment_id VARCHAR NOT NULL REFERENCES comment (id) ON DELETE CASCADE,
    voter_id   VARCHAR NOT NULL,
    opinion    INTEGER NOT NULL,
    PRIMARY KEY (comment_id, voter_id)
);

CREATE TABLE IF NOT EXISTS loose_media (
    media_key VARCHAR PRIMARY KEY,
    condemned BOOLEAN NOT NULL,
    sweep_at  TIMESTAMP(3) WITH TIME ZONE NOT NULL
);

CREATE TABLE IF NOT EXISTS throttle_usage (
    actor_id  VARCHAR NOT NULL,
    throttle  VARCHAR NOT NULL,
    used      INTEGER NOT NULL,
    resets_at TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    PRIMARY KEY (actor_id, throttle)
);

CREATE TABLE IF NOT EXISTS api_key (
    id           VARCHAR PRIMARY KEY,
    name         VARCHAR NOT NULL,
    roles        VARCHAR NOT NULL,
    token_digest VARCHAR NOT NULL UNIQUE,
    created_at   TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    revoked_at   TIMESTAMP(3) WITH TIME ZONE
);

CREATE TABLE IF NOT EXISTS audit_entry (
    id            VARCHAR PRIMARY KEY,
    mutation_id   VARCHAR NOT NULL,
    mutation_name VARCHAR NOT NULL,
    object_id     VARCHAR NOT NULL,
    changed_id    VARCHAR NOT NULL,
    actor_id      VARCHAR NOT NULL,
    api           VARCHAR NOT NULL,
    params        VARCHAR NOT NULL,
    created_at    TIMESTAMP(3) WITH TIME ZONE NOT NULL
);
CREATE INDEX IF NOT EXISTS audit_by_object ON audit_entry (object_id, id);

CREATE TABLE IF NOT EXISTS import_job (
    id       VARCHAR PRIMARY KEY,
    status   VARCHAR NOT NULL,
    done     INTEGER NOT NULL,
    total    INTEGER NOT NULL,
    report   VARCHAR NOT NULL,
    saved_at TIMESTAMP(3) WITH TIME ZONE NOT NULL
);
