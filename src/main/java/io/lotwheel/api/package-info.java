/** What all REST resources share: login, problem documents, paging and the form of JSON. */
@NullMarked
package io.lotwheel.api;

import org.jspecify.annotations.NullMarked;
