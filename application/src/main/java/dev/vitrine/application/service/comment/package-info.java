/** The services of comments, their photos, and the purchases that verify them. */
@NullMarked
package dev.vitrine.application.service.comment;

import org.jspecify.annotations.NullMarked;
