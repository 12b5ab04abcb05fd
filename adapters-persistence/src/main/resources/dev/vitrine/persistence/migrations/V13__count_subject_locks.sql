-- Servers that share the database compare this to learn whether a cached answer about the subject still holds.
-- From this version on, status may also be DELETED: the subject is gone, and a job is removing its comments.
ALTER TABLE subject ADD COLUMN lock_count BIGINT NOT NULL DEFAULT 0;
