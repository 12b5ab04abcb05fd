-- author_origin: how the comment came. It decides what author_email says about the author.
-- source_id: the digest of the id that an imported file gave the row. source_content, source_status: what the file said
-- when it was last imported. source_status is null once a moderator has decided here.
ALTER TABLE comment ${addColumns}
    author_origin VARCHAR NOT NULL DEFAULT 'SIGNED_IN'${andColumn}
    source_id ${key}${andColumn}
    source_content VARCHAR${andColumn}
    source_status VARCHAR${endColumns};
UPDATE comment SET author_origin = 'IMPORT' WHERE import_key IS NOT NULL;

-- A review link always writes a verified review (flag 1) that bears the email of its purchase.
UPDATE comment c SET author_origin = 'REVIEW_LINK'
WHERE import_key IS NULL AND mod(flags, 2) = 1 AND (
    (left(author_id, 6) = 'buyer_' AND length(author_id) = 36)
    OR EXISTS (SELECT 1 FROM purchase p WHERE p.buyer_id = c.author_id AND p.search_email = c.search_email
               AND POSITION(c.subject_id IN p.product_ids) > 0));
CREATE INDEX comment_by_source ON comment (source_id);

-- Digests that tie an author to an email. name_digest: empty if the author confirmed the email, and otherwise the digest of
-- the name that an imported file gave beside it.
CREATE TABLE author_email (
    email_digest ${key} NOT NULL,
    name_digest  ${key} NOT NULL,
    author_id    ${key} NOT NULL,
    PRIMARY KEY (email_digest, name_digest, author_id)
);
CREATE INDEX author_email_by_author ON author_email (author_id);

-- owner_key: an author id or the digest of an email whose data is in the record's outcome.
CREATE TABLE idempotency_owner (
    owner_key ${key} NOT NULL,
    record_id ${key} NOT NULL REFERENCES idempotency_record (id) ON DELETE CASCADE,
    PRIMARY KEY (owner_key, record_id)
);
CREATE INDEX idempotency_owner_by_record ON idempotency_owner (record_id);
CREATE INDEX idempotency_by_actor ON idempotency_record (actor_id);

-- The digests of the emails and the cells that the problems of an import's report quote.
CREATE TABLE import_quote (
    digest    ${key} NOT NULL,
    import_id ${key} NOT NULL REFERENCES import_job (id) ON DELETE CASCADE,
    PRIMARY KEY (digest, import_id)
);
CREATE INDEX import_quote_by_import ON import_quote (import_id);

ALTER TABLE delivery ADD COLUMN person_email ${key};
CREATE INDEX delivery_by_person ON delivery (person_id);
CREATE INDEX delivery_by_email ON delivery (person_email);
CREATE INDEX audit_by_actor ON audit_entry (actor_id);
CREATE INDEX audit_by_person ON audit_entry (person_id);
CREATE INDEX audit_by_email ON audit_entry (person_email);
CREATE INDEX vote_by_voter ON vote (voter_id);
CREATE INDEX report_by_reporter ON report (reporter_id);
CREATE INDEX held_author_by_key ON held_author (author_id);

-- outdated: the comment has changed since this report was decided, so its reporter may report it again.
ALTER TABLE report ADD COLUMN outdated BOOLEAN NOT NULL DEFAULT FALSE;
UPDATE report r SET outdated = TRUE
WHERE decided AND EXISTS (SELECT 1 FROM comment c WHERE c.id = r.comment_id AND c.edited_at > r.created_at);
