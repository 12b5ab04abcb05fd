/** What search engines read of a product. */
@NullMarked
package dev.vitrine.application.seo;

import org.jspecify.annotations.NullMarked;
