/** Where files are kept: blob stores, and scratch space. */
@NullMarked
package dev.vitrine.persistence.blob;

import org.jspecify.annotations.NullMarked;
