package dev.vitrine.persistence.database;

/**
 * A difference between a table and one of its indexes.
 *
 * @param objectId the first column of the row, or the index's name if no row is known
 */
public record IndexFault(String objectId, String description, boolean repaired) {}
