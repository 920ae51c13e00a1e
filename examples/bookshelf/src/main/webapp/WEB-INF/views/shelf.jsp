<%@ include file="prelude.jspf" %>
<f:message code="shelf.title" var="title"/>
<ui:page title="${title}">
  <div class="opening">
    <h1>${title}</h1>
    <form class="search" role="search" action="<f:url value='/'/>">
      <f:message code="shelf.search.hint" var="hint"/>
      <input type="search" name="q" value="<c:out value='${q}'/>" placeholder="${hint}" aria-label="${hint}">
      <button class="button primary"><f:message code="shelf.search"/></button>
    </form>
  </div>

  <div class="summary">
    <p id="count">
      <f:message code="${empty q ? 'shelf.count' : 'shelf.found'}">
        <f:argument value="${books.size()}"/>
        <f:argument value="${q}"/>
      </f:message>
    </p>
    <c:if test="${not empty q}">
      <a href="<f:url value='/'/>"><f:message code="shelf.all"/></a>
    </c:if>
    <a class="button" href="<f:url value='/manage/books/new'/>"><f:message code="book.add"/></a>
  </div>

  <ul class="shelf">
    <c:forEach items="${books}" var="book">
      <li>
        <a href="<f:url value='/books/${book.id}'/>">
          <ui:cover book="${book}"/>
          <h2><c:out value="${book.title}"/></h2>
        </a>
        <p><c:out value="${book.author}, ${book.published}"/></p>
      </li>
    </c:forEach>
  </ul>
</ui:page>
