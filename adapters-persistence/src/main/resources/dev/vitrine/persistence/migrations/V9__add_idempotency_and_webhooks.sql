-- id: the digest of the actor and their key. outcome: null while the write is being prepared.
CREATE TABLE idempotency_record (
    id          ${key} PRIMARY KEY,
    actor_id    ${key} NOT NULL,
    fingerprint VARCHAR NOT NULL,
    outcome     VARCHAR,
    expires_at  TIMESTAMP(3) WITH TIME ZONE NOT NULL
);
CREATE INDEX idempotency_by_expiry ON idempotency_record (expires_at);

CREATE TABLE webhook (
    id                ${key} PRIMARY KEY,
    url               VARCHAR NOT NULL,
    events            VARCHAR NOT NULL,
    api_version       VARCHAR NOT NULL,
    enabled           BOOLEAN NOT NULL,
    failing_since     TIMESTAMP(3) WITH TIME ZONE,
    secret            VARCHAR NOT NULL,
    previous_secret   VARCHAR,
    secret_changed_at TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    created_at        TIMESTAMP(3) WITH TIME ZONE NOT NULL
);

-- No foreign key: with one, deleting a webhook would fail the writes that queue for it at that moment.
-- due_at: null unless the delivery is pending.
CREATE TABLE delivery (
    id         ${key} PRIMARY KEY,
    webhook_id ${key} NOT NULL,
    event_type VARCHAR NOT NULL,
    body       VARCHAR NOT NULL,
    person_id  ${key},
    status     VARCHAR NOT NULL,
    attempts   VARCHAR NOT NULL,
    failures   INTEGER NOT NULL,
    due_at     TIMESTAMP(3) WITH TIME ZONE,
    created_at TIMESTAMP(3) WITH TIME ZONE NOT NULL
);
CREATE INDEX delivery_by_webhook ON delivery (webhook_id, id);
CREATE INDEX delivery_by_due_time ON delivery (webhook_id, due_at);
