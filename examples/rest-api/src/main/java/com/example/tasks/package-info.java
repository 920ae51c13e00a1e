/** A to-do list as a JSON service. */
@NullMarked
package com.example.tasks;

import org.jspecify.annotations.NullMarked;
