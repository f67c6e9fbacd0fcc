@param Table table
<div class="scroll"><table>
<thead><tr>@for(Table.Column column : table.columns())<th scope="col" class="${column.style()}">${column.title()}</th>@endfor</tr></thead>
<tbody>
@for(java.util.List<Table.Cell> row : table.rows())
    <tr>@template.cells(table.columns(), row)</tr>
@endfor
</tbody>
</table></div>
