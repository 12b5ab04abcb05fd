-- destination: what the job depends on, such as a webhook's id. claim_id: set while a server runs the job.
-- From here on, attempts counts the runs in a row that have failed.
ALTER TABLE job ${addColumns}
    destination ${key} NOT NULL DEFAULT ''${andColumn}
    claim_id VARCHAR${endColumns};
UPDATE job SET destination = kind;
DROP INDEX job_by_due_time;
CREATE INDEX job_by_destination ON job (destination, due_at, job_key);

CREATE TABLE job_pause (
    destination ${key} PRIMARY KEY,
    ends_at     TIMESTAMP(3) WITH TIME ZONE NOT NULL
);

INSERT INTO job (kind, job_key, destination, due_at, attempts)
SELECT 'DELIVER_WEBHOOK', id, webhook_id, due_at, failures FROM delivery WHERE due_at IS NOT NULL;

INSERT INTO job (kind, job_key, destination, due_at, attempts)
SELECT 'WATCH_IMPORT', id, 'WATCH_IMPORT', saved_at + INTERVAL '20' SECOND, 0 FROM import_job WHERE status = 'RUNNING';
