-- These come after migration 11, which rewrites every comment and would have to keep them up.
CREATE INDEX comment_by_thread_rating ON comment (thread_id, halves, id);
CREATE INDEX comment_by_thread_flags ON comment (thread_id, flags, id);
CREATE INDEX comment_by_rating ON comment (halves, id);
CREATE INDEX comment_by_flags ON comment (flags, id);
CREATE INDEX comment_by_top_key ON comment (top_key);
CREATE INDEX comment_by_subject ON comment (subject_id, id);
CREATE INDEX comment_by_author ON comment (author_id, id);
