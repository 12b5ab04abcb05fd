/** The API's description of itself: its versions, and the OpenAPI document of each. */
@NullMarked
package dev.vitrine.rest.contract;

import org.jspecify.annotations.NullMarked;
