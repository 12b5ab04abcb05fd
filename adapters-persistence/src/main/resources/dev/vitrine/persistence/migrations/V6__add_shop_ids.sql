-- skus: one to a line. search_keys: the folded handle and SKUs. title_key: what the order by title follows.
ALTER TABLE subject ${addColumns}
    external_id ${key}${andColumn}
    url VARCHAR${andColumn}
    skus VARCHAR NOT NULL DEFAULT ''${andColumn}
    search_keys VARCHAR NOT NULL DEFAULT ''${andColumn}
    title_key ${key} NOT NULL DEFAULT ''${endColumns};
CREATE UNIQUE INDEX subject_by_external_id ON subject (external_id);
CREATE INDEX subject_by_title ON subject (title_key);

-- The lines of subject.skus, for finding a product by one of them.
CREATE TABLE product_sku (
    sku        ${key} NOT NULL,
    product_id ${key} NOT NULL REFERENCES subject (id) ON DELETE CASCADE,
    PRIMARY KEY (sku, product_id)
);
CREATE INDEX sku_by_product ON product_sku (product_id);

ALTER TABLE image ADD COLUMN skus VARCHAR NOT NULL DEFAULT '';
