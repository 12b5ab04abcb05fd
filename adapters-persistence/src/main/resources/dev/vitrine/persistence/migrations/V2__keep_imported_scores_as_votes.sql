-- An import keeps a comment's score but not who voted. That part of the score becomes one row of vote, so that every
-- score is the sum of its rows and can be recounted.
INSERT INTO vote (comment_id, voter_id, opinion)
SELECT id, 'imported_votes', unexplained
FROM (SELECT c.id, c.score - coalesce((SELECT sum(v.opinion) FROM vote v WHERE v.comment_id = c.id), 0) AS unexplained
      FROM comment c WHERE c.import_key IS NOT NULL) scores
WHERE unexplained <> 0;
