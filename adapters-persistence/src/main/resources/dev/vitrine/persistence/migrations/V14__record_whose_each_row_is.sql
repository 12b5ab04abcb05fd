-- author_origin: how the comment came. It decides what author_email says about the author.
ALTER TABLE comment ${addColumns}
    author_origin VARCHAR NOT NULL DEFAULT 'SIGNED_IN'${endColumns};
UPDATE comment SET author_origin = 'IMPORT' WHERE import_key IS NOT NULL;

-- A review link always writes a verified review (flag 1) that bears the email of its purchase.
UPDATE comment c SET author_origin = 'REVIEW_LINK'
WHERE import_key IS NULL AND mod(flags, 2) = 1 AND (
    (left(author_id, 6) = 'buyer_' AND length(author_id) = 36)
    OR EXISTS (SELECT 1 FROM purchase p WHERE p.buyer_id = c.author_id AND p.search_email = c.search_email
               AND POSITION(c.subject_id IN p.product_ids) > 0));
