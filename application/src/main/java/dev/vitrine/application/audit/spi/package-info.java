/** Where audit entries are kept. */
@NullMarked
package dev.vitrine.application.audit.spi;

import org.jspecify.annotations.NullMarked;
