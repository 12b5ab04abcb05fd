/** Sample data for a first look. */
@NullMarked
package dev.vitrine.bootstrap.demo;

import org.jspecify.annotations.NullMarked;
