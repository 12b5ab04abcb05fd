-- Work that outlives a request. A server claims a job by moving its due time to the end of a lease.
CREATE TABLE job (
    kind     ${key} NOT NULL,
    job_key  ${key} NOT NULL,
    due_at   TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    attempts INTEGER NOT NULL,
    PRIMARY KEY (kind, job_key)
);
CREATE INDEX job_by_due_time ON job (kind, due_at);

-- How often the picture's renditions have been made anew. It is part of their URLs and file names.
ALTER TABLE image ADD COLUMN render_version INTEGER NOT NULL DEFAULT 0;

-- Schema version 1 garbled pictures that have both an alpha channel and a colour profile. JPEG and GIF never do.
INSERT INTO job (kind, job_key, due_at, attempts)
SELECT 'CHECK_PICTURE', id, created_at, 0 FROM image WHERE media_type NOT IN ('image/jpeg', 'image/gif');
