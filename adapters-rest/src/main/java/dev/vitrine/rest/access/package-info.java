/** The routes of the viewer, permissions and API keys. */
@NullMarked
package dev.vitrine.rest.access;

import org.jspecify.annotations.NullMarked;
