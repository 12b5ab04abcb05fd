/** The operator's settings: their names, defaults and checks. */
@NullMarked
package dev.vitrine.bootstrap.settings;

import org.jspecify.annotations.NullMarked;
