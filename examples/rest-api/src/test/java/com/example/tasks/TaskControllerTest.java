package com.example.tasks;

import static io.foyer.test.request.MockMvcRequestBuilders.delete;
import static io.foyer.test.request.MockMvcRequestBuilders.get;
import static io.foyer.test.request.MockMvcRequestBuilders.post;
import static io.foyer.test.request.MockMvcRequestBuilders.put;
import static io.foyer.test.result.MockMvcResultMatchers.content;
import static io.foyer.test.result.MockMvcResultMatchers.header;
import static io.foyer.test.result.MockMvcResultMatchers.jsonPath;
import static io.foyer.test.result.MockMvcResultMatchers.status;
import static io.foyer.test.setup.MockMvcBuilders.standaloneSetup;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.when;

import io.foyer.http.MediaType;
import io.foyer.test.MockMvc;
import io.foyer.test.request.MockHttpServletRequestBuilder;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class TaskControllerTest {
  private static final Task TEA = new Task(7, 2, "Buy thé", LocalDate.of(2030, 1, 31), false);

  private final TaskService tasks = mock(TaskService.class);
  private final MockMvc mvc =
      standaloneSetup(new TaskController(tasks)).setControllerAdvice(new Problems()).build();

  @Test
  void createsATaskAndSaysWhereItIs() throws Exception {
    when(tasks.create(new TaskInput("Buy thé", TEA.due(), false))).thenReturn(TEA);

    mvc.perform(json(post("/tasks"), "{'title': 'Buy thé', 'due': '2030-01-31'}"))
        .andExpect(status().isCreated())
        .andExpect(header().string("Location", "http://localhost/tasks/7"))
        .andExpect(header().string("ETag", "\"2\""))
        .andExpect(jsonPath("$.due").value("2030-01-31"));
  }

  @Test
  void namesTheFieldThatIsInvalid() throws Exception {
    mvc.perform(json(post("/tasks"), "{'title': ' '}"))
        .andExpect(status().isBadRequest())
        .andExpect(content().contentType(MediaType.APPLICATION_PROBLEM_JSON))
        .andExpect(content().json("{errors: [{field: 'title', code: 'NotBlank'}]}"));

    verifyNoInteractions(tasks);
  }

  @Test
  void namesTheParameterThatIsOutOfRange() throws Exception {
    mvc.perform(get("/tasks?limit=101"))
        .andExpect(status().isBadRequest())
        .andExpect(content().json("{errors: [{parameter: 'limit', code: 'Max'}]}"));
  }

  @Test
  void explainsAnUnknownTask() throws Exception {
    when(tasks.get(8)).thenThrow(new NoSuchTaskException(8));

    mvc.perform(get("/tasks/8"))
        .andExpect(status().isNotFound())
        .andExpect(jsonPath("$.detail").value("There is no task 8."));
  }

  @Test
  void explainsAnUnknownPath() throws Exception {
    mvc.perform(get("/nowhere"))
        .andExpect(status().isNotFound())
        .andExpect(jsonPath("$.detail").value("No endpoint GET /nowhere."));
  }

  @Test
  void sendsNoBodyToAClientThatIsUpToDate() throws Exception {
    when(tasks.get(7)).thenReturn(TEA);

    mvc.perform(get("/tasks/7").header("If-None-Match", "\"2\""))
        .andExpect(status().isNotModified())
        .andExpect(content().string(""));
  }

  @Test
  void replacesTheVersionThatTheClientSaw() throws Exception {
    TaskInput done = new TaskInput("Buy thé", null, true);
    when(tasks.get(7)).thenReturn(TEA);
    when(tasks.replace(TEA, done)).thenReturn(done.toTask(7, 3));

    mvc.perform(
            json(put("/tasks/7"), "{'title': 'Buy thé', 'done': true}").header("If-Match", "\"2\""))
        .andExpect(status().isOk())
        .andExpect(header().stringValues("ETag", "\"3\""));
  }

  @Test
  void deletesOnlyWithTheCurrentTag() throws Exception {
    when(tasks.get(7)).thenReturn(TEA);

    mvc.perform(delete("/tasks/7"))
        .andExpect(status().isPreconditionRequired())
        .andExpect(jsonPath("$.detail").value("Send the task's ETag in If-Match."));
    mvc.perform(delete("/tasks/7").header("If-Match", "\"1\""))
        .andExpect(status().isPreconditionFailed())
        .andExpect(
            jsonPath("$.detail")
                .value("Task 7 has changed. Get it again, and send its new ETag in If-Match."));
    verify(tasks, never()).delete(any());

    mvc.perform(delete("/tasks/7").header("If-Match", "\"2\"")).andExpect(status().isNoContent());
    verify(tasks).delete(TEA);
  }

  private static MockHttpServletRequestBuilder json(
      MockHttpServletRequestBuilder request, String body) {
    return request.contentType(MediaType.APPLICATION_JSON).content(body.replace('\'', '"'));
  }
}
