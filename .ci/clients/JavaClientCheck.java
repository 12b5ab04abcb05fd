import java.io.File;
import java.math.BigDecimal;
import java.nio.file.Files;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.api.AdministrationApi;
import org.openapitools.client.api.CommentsApi;
import org.openapitools.client.api.ImagesApi;
import org.openapitools.client.api.ProductsApi;
import org.openapitools.client.model.ErrorCode;
import org.openapitools.client.model.NewCommentInput;
import org.openapitools.client.model.NewSubjectInput;
import org.openapitools.client.model.Problem;

/** Uses the generated client as a shop would. The arguments are the URL, a token, the API version and a picture. */
public final class JavaClientCheck {
    private JavaClientCheck() {}

    public static void main(String[] args) throws Exception {
        var client = new ApiClient().setBasePath(args[0]);
        client.setBearerToken(args[1]);
        String version = args[2];
        var products = new ProductsApi(client);

        String id = products.productCreate(version, new NewSubjectInput().title("Java jug"), "a-key").getId();
        new ImagesApi(client).productCreateImage(id, version, null, new File(args[3]), null, "From the front", null);
        var review = new CommentsApi(client).productCommentCreate(id, version, new NewCommentInput().rating(new BigDecimal("4.5")), null);
        assert review.getRating().doubleValue() == 4.5;
        var image = products.product(id, version, 200, null, null, null).getFeaturedImage();
        assert image.getAlt().equals("From the front") && image.getUrl().endsWith("width=200");

        File csv = Files.writeString(Files.createTempFile("products", ".csv"), "Handle,Title\njava-vase,Vase\n").toFile();
        csv.deleteOnExit();
        var imports = new AdministrationApi(client);
        assert imports.importDryRun(version, null, null, null, null, null, null, csv).getProducts() == 1;
        assert imports.importCreate(version, null, null, null, null, null, null, csv).getId().startsWith("import_");

        try {
            products.productCreate(version, new NewSubjectInput().title(" "), null);
            throw new AssertionError("A blank title was accepted");
        } catch (ApiException refused) {
            assert Problem.fromJson(refused.getResponseBody()).getCode() == ErrorCode.BLANK;
        }
    }
}
