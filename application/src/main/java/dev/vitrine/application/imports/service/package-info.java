/** The services behind imports. */
@NullMarked
package dev.vitrine.application.imports.service;

import org.jspecify.annotations.NullMarked;
