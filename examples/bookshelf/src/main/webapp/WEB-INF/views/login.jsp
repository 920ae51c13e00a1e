<%@ include file="prelude.jspf" %>
<f:message code="login.title" var="title"/>
<ui:page title="${title}">
  <form:form modelAttribute="loginForm" cssClass="card narrow">
    <h1>${title}</h1>
    <p id="demo" class="quiet">
      <f:message code="login.demo">
        <f:argument value="${demo.name}"/>
        <f:argument value="${demo.password}"/>
      </f:message>
    </p>
    <form:errors element="p" cssClass="alert" role="alert"/>
    <ui:field path="name" autocomplete="username"/>
    <ui:field path="password" type="password" autocomplete="current-password"/>
    <button class="button primary">${title}</button>
  </form:form>
</ui:page>
