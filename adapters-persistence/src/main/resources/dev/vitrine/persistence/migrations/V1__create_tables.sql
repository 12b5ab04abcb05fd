-- H2 cannot roll DDL back, so each statement is safe to run again after a crash.
-- The type of keys is text that sorts by its bytes, whatever the database's locale.

CREATE TABLE IF NOT EXISTS subject (
    id           ${key} PRIMARY KEY,
    kind         ${key} NOT NULL,
    handle       ${key} NOT NULL,
    title        VARCHAR NOT NULL,
    search_title VARCHAR NOT NULL,
    status       ${key} NOT NULL,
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
    id            ${key} PRIMARY KEY,
    product_id    ${key} NOT NULL REFERENCES subject (id) ON DELETE CASCADE,
    place         INTEGER NOT NULL,
    media_key     ${key} NOT NULL UNIQUE,
    media_type    VARCHAR NOT NULL,
    width         INTEGER NOT NULL,
    height        INTEGER NOT NULL,
    transparent   BOOLEAN NOT NULL,
    mean_color    INTEGER NOT NULL,
    alt           VARCHAR,
    focal_x       DOUBLE PRECISION NOT NULL,
    focal_y       DOUBLE PRECISION NOT NULL,
    source_digest VARCHAR,
    created_at    TIMESTAMP(3) WITH TIME ZONE NOT NULL
);
CREATE INDEX IF NOT EXISTS image_by_product ON image (product_id);

CREATE TABLE IF NOT EXISTS comment (
    id           ${key} PRIMARY KEY,
    subject_id   ${key} NOT NULL REFERENCES subject (id) ON DELETE CASCADE,
    -- The id of the parent, or at the top level, of the subject.
    thread_id    ${key} NOT NULL,
    depth        INTEGER NOT NULL,
    author_id    ${key},
    author_name  VARCHAR,
    author_email VARCHAR,
    search_email ${key},
    -- The author's id if there is a rating.
    reviewer_id  ${key},
    title        VARCHAR,
    body         VARCHAR NOT NULL,
    half_stars   INTEGER,
    status       ${key} NOT NULL,
    score        INTEGER NOT NULL,
    top_key      ${key} NOT NULL,
    created_at   TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    edited_at    TIMESTAMP(3) WITH TIME ZONE,
    import_key   ${key} UNIQUE,
    CONSTRAINT one_review_each UNIQUE (subject_id, reviewer_id)
);
CREATE INDEX IF NOT EXISTS comment_by_age ON comment (thread_id, id);
CREATE INDEX IF NOT EXISTS comment_by_score ON comment (thread_id, top_key);
CREATE INDEX IF NOT EXISTS comment_by_status ON comment (status, id);
CREATE INDEX IF NOT EXISTS comment_by_email ON comment (search_email, id);

CREATE TABLE IF NOT EXISTS vote (
    comment_id ${key} NOT NULL REFERENCES comment (id) ON DELETE CASCADE,
    voter_id   ${key} NOT NULL,
    opinion    INTEGER NOT NULL,
    PRIMARY KEY (comment_id, voter_id)
);

CREATE TABLE IF NOT EXISTS loose_media (
    media_key ${key} PRIMARY KEY,
    condemned BOOLEAN NOT NULL,
    sweep_at  TIMESTAMP(3) WITH TIME ZONE NOT NULL
);

CREATE TABLE IF NOT EXISTS throttle_usage (
    actor_id  ${key} NOT NULL,
    throttle  VARCHAR NOT NULL,
    used      INTEGER NOT NULL,
    resets_at TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    PRIMARY KEY (actor_id, throttle)
);

CREATE TABLE IF NOT EXISTS api_key (
    id           ${key} PRIMARY KEY,
    name         VARCHAR NOT NULL,
    roles        VARCHAR NOT NULL,
    token_digest ${key} NOT NULL UNIQUE,
    created_at   TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    revoked_at   TIMESTAMP(3) WITH TIME ZONE
);

CREATE TABLE IF NOT EXISTS audit_entry (
    id            ${key} PRIMARY KEY,
    mutation_id   ${key} NOT NULL,
    mutation_name VARCHAR NOT NULL,
    object_id     ${key} NOT NULL,
    changed_id    ${key} NOT NULL,
    actor_id      ${key} NOT NULL,
    api           VARCHAR NOT NULL,
    params        VARCHAR NOT NULL,
    created_at    TIMESTAMP(3) WITH TIME ZONE NOT NULL
);
CREATE INDEX IF NOT EXISTS audit_by_object ON audit_entry (object_id, id);

CREATE TABLE IF NOT EXISTS import_job (
    id       ${key} PRIMARY KEY,
    status   ${key} NOT NULL,
    done     INTEGER NOT NULL,
    total    INTEGER NOT NULL,
    report   VARCHAR NOT NULL,
    saved_at TIMESTAMP(3) WITH TIME ZONE NOT NULL
);

-- While a row here is in the future, a backup is under way and the files of deleted images must stay.
CREATE TABLE IF NOT EXISTS media_hold (
    id         ${key} PRIMARY KEY,
    expires_at TIMESTAMP(3) WITH TIME ZONE NOT NULL
);

-- Written to, and emptied again, to see whether the database takes writes.
CREATE TABLE IF NOT EXISTS write_probe (
    id ${key} PRIMARY KEY
);
