<%@ taglib prefix="s" uri="http://www.springframework.org/tags" %>
<s:url value="/a/{id}/edit" var="u"><s:param name="id" value="a b"/><s:param name="q">x&y</s:param></s:url>${u}
| <s:url value="rel?x=1"/> | <s:url value="/b" context="/other"/> | <s:url value="https://shop.example/{x}"><s:param name="x" value="1"/></s:url>

