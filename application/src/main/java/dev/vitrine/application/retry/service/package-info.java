/** What a repeated request is answered with. */
@NullMarked
package dev.vitrine.application.retry.service;

import org.jspecify.annotations.NullMarked;
