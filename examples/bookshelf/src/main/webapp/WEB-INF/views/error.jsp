<%@ include file="prelude.jspf" %>
<f:message code="error.other" var="other"/>
<f:message code="error.${code}" text="${other}" var="title"/>
<ui:page title="${title}">
  <div class="card narrow">
    <p class="quiet">${code}</p>
    <h1>${title}</h1>
    <a class="button primary" href="<f:url value='/'/>"><f:message code="shelf.all"/></a>
  </div>
</ui:page>
