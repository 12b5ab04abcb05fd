/** The services behind comments. */
@NullMarked
package dev.vitrine.application.comment.service;

import org.jspecify.annotations.NullMarked;
