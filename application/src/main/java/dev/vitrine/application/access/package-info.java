/** The use cases of identity, permissions and API keys. */
@NullMarked
package dev.vitrine.application.access;

import org.jspecify.annotations.NullMarked;
