<%@ tag description="The frame of every page" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="title" required="true" description="Plain text" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="f" uri="foyer.tags" %>
<%@ taglib prefix="form" uri="foyer.tags.form" %>
<f:message code="language" var="language"/>
<!DOCTYPE html>
<html lang="${language}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title><c:out value="${title} · "/><f:message code="app.name"/></title>
  <link rel="icon" href="<f:url value='/static/icon.svg'/>">
  <link rel="stylesheet" href="<f:url value='/static/bookshelf.css'/>">
</head>
<body>
<a class="skip" href="#content"><f:message code="app.skip"/></a>
<header class="bar">
  <a class="brand" href="<f:url value='/'/>">
    <img src="<f:url value='/static/icon.svg'/>" alt="" width="28" height="28">
    <f:message code="app.name"/>
  </a>
  <nav class="languages" aria-label="<f:message code='app.languages'/>">
    <a href="?lang=en" lang="en" aria-current="${language == 'en'}">English</a>
    <a href="?lang=de" lang="de" aria-current="${language == 'de'}">Deutsch</a>
  </nav>
  <c:choose>
    <c:when test="${empty sessionScope.user}">
      <a class="button" href="<f:url value='/login'/>"><f:message code="login.title"/></a>
    </c:when>
    <c:otherwise>
      <form:form id="logout" servletRelativeAction="/logout">
        <button class="button"><f:message code="login.out"/></button>
      </form:form>
    </c:otherwise>
  </c:choose>
</header>
<main id="content">
  <c:if test="${not empty notice}">
    <p class="notice" role="status"><f:message code="${notice}"/></p>
  </c:if>
  <jsp:doBody/>
</main>
<footer class="bar">
  <span><f:message code="app.footer"/></span>
  <a href="<f:url value='/api/books'/>"><f:message code="app.json"/></a>
</footer>
</body>
</html>
