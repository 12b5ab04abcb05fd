/** The services behind identity, permissions and API keys. */
@NullMarked
package dev.vitrine.application.access.service;

import org.jspecify.annotations.NullMarked;
