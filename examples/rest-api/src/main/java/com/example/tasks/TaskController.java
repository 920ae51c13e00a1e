package com.example.tasks;

import io.foyer.annotation.DeleteMapping;
import io.foyer.annotation.GetMapping;
import io.foyer.annotation.PathVariable;
import io.foyer.annotation.PostMapping;
import io.foyer.annotation.PutMapping;
import io.foyer.annotation.RequestBody;
import io.foyer.annotation.RequestMapping;
import io.foyer.annotation.RequestParam;
import io.foyer.annotation.ResponseStatus;
import io.foyer.annotation.RestController;
import io.foyer.dispatch.WebRequest;
import io.foyer.http.HttpHeaders;
import io.foyer.http.HttpStatus;
import io.foyer.http.ResponseEntity;
import io.foyer.http.ResponseStatusException;
import io.foyer.http.UriComponentsBuilder;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.util.List;

/** The tasks. A task's version is its ETag, which saves downloads and prevents lost updates. */
@RestController
@RequestMapping("/tasks")
class TaskController {
  private final TaskService tasks;

  TaskController(TaskService tasks) {
    this.tasks = tasks;
  }

  @GetMapping
  List<Task> list(
      @RequestParam(defaultValue = "0") long after,
      @RequestParam(defaultValue = "20") @Min(1) @Max(100) int limit) {
    return tasks.list(after, limit);
  }

  @PostMapping
  ResponseEntity<Task> create(@Valid @RequestBody TaskInput input, UriComponentsBuilder here) {
    Task task = tasks.create(input);
    return ResponseEntity.created(here.path("/tasks/{id}").build(task.id()))
        .eTag(tag(task))
        .body(task);
  }

  /** Foyer answers 304 instead if the request's If-None-Match has the tag. */
  @GetMapping("/{id}")
  ResponseEntity<Task> get(@PathVariable long id) {
    Task task = tasks.get(id);
    return ResponseEntity.ok().eTag(tag(task)).body(task);
  }

  @PutMapping("/{id}")
  ResponseEntity<Task> replace(
      @PathVariable long id, @Valid @RequestBody TaskInput input, WebRequest request) {
    Task task = tasks.replace(seenBy(request, id), input);
    return ResponseEntity.ok().eTag(tag(task)).body(task);
  }

  @DeleteMapping("/{id}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void delete(@PathVariable long id, WebRequest request) {
    tasks.delete(seenBy(request, id));
  }

  /** Returns the task if the client's If-Match shows that it knows the current version. */
  private Task seenBy(WebRequest request, long id) {
    Task task = tasks.get(id);
    if (request.getHeader(HttpHeaders.IF_MATCH) == null) {
      throw new ResponseStatusException(
          HttpStatus.PRECONDITION_REQUIRED, "Send the task's ETag in If-Match.");
    }
    if (request.checkNotModified(
        tag(task))) { // For a change, true means that the condition failed.
      throw new StaleTaskException(id);
    }
    return task;
  }

  private static String tag(Task task) {
    return "\"" + task.version() + "\"";
  }
}
