package dev.vitrine.domain.imports;

/** Whether 01/02/2025 has its day first, or its month. */
public enum DateOrder {
    DMY,
    MDY
}
