package dev.vitrine.persistence.check;

/** Something wrong with one stored object. */
public record Fault(String objectId, String description, boolean repaired) {
    @Override
    public String toString() {
        return objectId + ": " + description + (repaired ? " (repaired)" : "");
    }
}
