/** Where files are kept: blob stores and temporary files. */
@NullMarked
package dev.vitrine.persistence.blob;

import org.jspecify.annotations.NullMarked;
