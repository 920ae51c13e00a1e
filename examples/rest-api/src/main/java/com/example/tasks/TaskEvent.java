package com.example.tasks;

/** Says that a task was "created", "updated" or "deleted". */
record TaskEvent(String kind, Task task) {}
