-- halves: half_stars, with 0 for none. flags: the sum of 1 for verified, 2 for an approved photo, 4 for an open report
-- and 8 for a photo that waits. Both are there for their indexes. search_text: the folded title and body.
ALTER TABLE comment ${addColumns}
    halves INTEGER NOT NULL DEFAULT 0${andColumn}
    flags INTEGER NOT NULL DEFAULT 0${andColumn}
    incentivized BOOLEAN NOT NULL DEFAULT FALSE${andColumn}
    rejection_reason VARCHAR${andColumn}
    open_reports INTEGER NOT NULL DEFAULT 0${andColumn}
    photo_count INTEGER NOT NULL DEFAULT 0${andColumn}
    search_text VARCHAR NOT NULL DEFAULT ''${endColumns};
UPDATE comment SET halves = half_stars WHERE half_stars IS NOT NULL;

CREATE TABLE photo (
    id            ${key} PRIMARY KEY,
    comment_id    ${key} NOT NULL REFERENCES comment (id) ON DELETE CASCADE,
    place         INTEGER NOT NULL,
    media_key     ${key} NOT NULL UNIQUE,
    media_type    VARCHAR NOT NULL,
    width         INTEGER NOT NULL,
    height        INTEGER NOT NULL,
    transparent   BOOLEAN NOT NULL,
    mean_color    INTEGER NOT NULL,
    alt           VARCHAR,
    status        VARCHAR NOT NULL,
    source_digest VARCHAR
);
CREATE INDEX photo_by_comment ON photo (comment_id);

-- A decided report stays, so that each shopper reports a comment once.
CREATE TABLE report (
    comment_id  ${key} NOT NULL REFERENCES comment (id) ON DELETE CASCADE,
    reporter_id ${key} NOT NULL,
    reason      VARCHAR NOT NULL,
    note        VARCHAR,
    decided     BOOLEAN NOT NULL,
    created_at  TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    PRIMARY KEY (comment_id, reporter_id)
);

CREATE TABLE purchase (
    id           ${key} PRIMARY KEY,
    reference    ${key} NOT NULL UNIQUE,
    email        VARCHAR,
    search_email ${key},
    name         VARCHAR,
    customer_id  VARCHAR,
    buyer_id     ${key} NOT NULL,
    product_ids  VARCHAR NOT NULL,
    incentivized BOOLEAN NOT NULL,
    token_digest ${key} NOT NULL UNIQUE,
    created_at   TIMESTAMP(3) WITH TIME ZONE NOT NULL
);
CREATE INDEX purchase_by_email ON purchase (search_email);
CREATE INDEX purchase_by_buyer ON purchase (buyer_id);

-- The SHA-256 of an erased person's address, id or imported row.
CREATE TABLE tombstone (
    digest    ${key} PRIMARY KEY,
    erased_at TIMESTAMP(3) WITH TIME ZONE NOT NULL
);

-- person_id, person_email (a digest): whose words or identity the entry holds.
ALTER TABLE audit_entry ${addColumns}
    actor_name VARCHAR${andColumn}
    subject_id ${key}${andColumn}
    subject_title VARCHAR${andColumn}
    person_id ${key}${andColumn}
    person_email ${key}${endColumns};
UPDATE audit_entry a SET
    actor_name = coalesce((SELECT k.name FROM api_key k WHERE k.id = a.actor_id),
                          (SELECT c.author_name FROM comment c WHERE c.id = a.object_id AND c.author_id = a.actor_id)),
    subject_id = CASE WHEN left(object_id, 8) IN ('product_', 'article_') THEN object_id
                      ELSE (SELECT c.subject_id FROM comment c WHERE c.id = a.object_id) END,
    subject_title = (SELECT s.title FROM subject s WHERE s.id =
                     coalesce((SELECT c.subject_id FROM comment c WHERE c.id = a.object_id), a.object_id)),
    person_id = (SELECT c.author_id FROM comment c WHERE c.id = a.object_id AND a.mutation_name <> 'commentVote');
CREATE INDEX audit_by_subject ON audit_entry (subject_id, id);
