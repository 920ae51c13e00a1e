<%@ page contentType="text/html;charset=UTF-8" session="false" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<!DOCTYPE html>
<html lang="en">
<head>
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>Hello</title>
  <style>
    body { font: 1.1rem/1.5 system-ui, sans-serif; max-width: 32rem; margin: 4rem auto; padding: 0 1rem; }
    input, button { font: inherit; padding: .2rem .6rem; }
  </style>
</head>
<body>
  <h1><c:out value="${message}"/></h1>
  <form>
    <label>Your name <input name="name" autofocus></label>
    <button>Greet me</button>
  </form>
  <p><a href="<c:url value='/greetings/world'/>">The same as JSON</a></p>
</body>
</html>
