ALTER TABLE subject ADD COLUMN revision INTEGER NOT NULL DEFAULT 1;
ALTER TABLE image ADD COLUMN revision INTEGER NOT NULL DEFAULT 1;

-- hidden: a comment above this one is not public. hidden_placeholder: this one was deleted while it was not public.
ALTER TABLE comment ${addColumns}
    revision INTEGER NOT NULL DEFAULT 1${andColumn}
    hidden BOOLEAN NOT NULL DEFAULT FALSE${andColumn}
    hidden_placeholder BOOLEAN NOT NULL DEFAULT FALSE${andColumn}
    author_staff BOOLEAN NOT NULL DEFAULT FALSE${endColumns};

-- Replies nest eight deep, and each level follows from the one above.
UPDATE comment c SET hidden = TRUE WHERE depth = 1 AND EXISTS (
    SELECT 1 FROM comment p WHERE p.id = c.thread_id AND (p.hidden OR p.status IN ('PENDING', 'REJECTED')));
UPDATE comment c SET hidden = TRUE WHERE depth = 2 AND EXISTS (
    SELECT 1 FROM comment p WHERE p.id = c.thread_id AND (p.hidden OR p.status IN ('PENDING', 'REJECTED')));
UPDATE comment c SET hidden = TRUE WHERE depth = 3 AND EXISTS (
    SELECT 1 FROM comment p WHERE p.id = c.thread_id AND (p.hidden OR p.status IN ('PENDING', 'REJECTED')));
UPDATE comment c SET hidden = TRUE WHERE depth = 4 AND EXISTS (
    SELECT 1 FROM comment p WHERE p.id = c.thread_id AND (p.hidden OR p.status IN ('PENDING', 'REJECTED')));
UPDATE comment c SET hidden = TRUE WHERE depth = 5 AND EXISTS (
    SELECT 1 FROM comment p WHERE p.id = c.thread_id AND (p.hidden OR p.status IN ('PENDING', 'REJECTED')));
UPDATE comment c SET hidden = TRUE WHERE depth = 6 AND EXISTS (
    SELECT 1 FROM comment p WHERE p.id = c.thread_id AND (p.hidden OR p.status IN ('PENDING', 'REJECTED')));
UPDATE comment c SET hidden = TRUE WHERE depth = 7 AND EXISTS (
    SELECT 1 FROM comment p WHERE p.id = c.thread_id AND (p.hidden OR p.status IN ('PENDING', 'REJECTED')));
UPDATE comment c SET hidden = TRUE WHERE depth = 8 AND EXISTS (
    SELECT 1 FROM comment p WHERE p.id = c.thread_id AND (p.hidden OR p.status IN ('PENDING', 'REJECTED')));

-- Replies have no ratings, so only the count changes.
UPDATE subject s
SET comments = (SELECT count(*) FROM comment c WHERE c.subject_id = s.id AND c.status = 'PUBLISHED' AND NOT c.hidden)
WHERE id IN (SELECT subject_id FROM comment WHERE hidden);

-- After a rejection, an author's comments on that subject wait for approval.
CREATE TABLE held_author (
    subject_id ${key} NOT NULL REFERENCES subject (id) ON DELETE CASCADE,
    author_id  ${key} NOT NULL,
    PRIMARY KEY (subject_id, author_id)
);
INSERT INTO held_author SELECT DISTINCT subject_id, author_id FROM comment WHERE status = 'REJECTED';
